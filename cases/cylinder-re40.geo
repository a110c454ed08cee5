// Half of the plane round the cylinder of cylinder-re40.toml, out to 50 diameters from its centre.
// To remake the mesh: gmsh -2 cylinder-re40.geo -format msh41
radius = 0.5;
far = 50;
rings = 48;
quarter = 20; // cells round a quarter of the circle

Point(1) = {0, 0, 0};
Point(2) = {radius, 0, 0};
Point(3) = {0, radius, 0};
Point(4) = {-radius, 0, 0};
Point(5) = {far, 0, 0};
Point(6) = {0, far, 0};
Point(7) = {-far, 0, 0};
Line(1) = {2, 5};
Line(2) = {3, 6};
Line(3) = {4, 7};
Circle(4) = {2, 1, 3};
Circle(5) = {3, 1, 4};
Circle(6) = {5, 1, 6};
Circle(7) = {6, 1, 7};

Curve Loop(1) = {1, 6, -2, -4};
Curve Loop(2) = {2, 7, -3, -5};
Plane Surface(1) = {1};
Plane Surface(2) = {2};

// Cells grow in proportion to the radius, and so keep their shape.
Transfinite Curve{1:3} = rings + 1 Using Progression (far / radius)^(1 / rings);
Transfinite Curve{4:7} = quarter + 1;
Transfinite Surface{1, 2};
Recombine Surface{1, 2};

Physical Curve("inlet") = {7};
Physical Curve("outlet") = {6};
Physical Curve("axis") = {1, 3};
Physical Curve("cylinder") = {4, 5};
Physical Surface("fluid") = {1, 2};
