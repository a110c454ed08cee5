// Half of the channel and cylinder of dfg-cylinder-3d.toml.
// To remake the mesh: gmsh -3 dfg-cylinder-3d.geo -format msh41 && gzip -n9 dfg-cylinder-3d.msh
// It only describes the geometry, so it is coarse except around the cylinder, whose surface is rebuilt from its nodes.
far = 0.2;
half = 0.205;

Point(1) = {0, 0, 0, far};
Point(2) = {2.5, 0, 0, far};
Point(3) = {2.5, 0.41, 0, far};
Point(4) = {0, 0.41, 0, far};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};

Point(5) = {0.5, 0.2, 0};
Point(6) = {0.55, 0.2, 0};
Point(7) = {0.5, 0.25, 0};
Point(8) = {0.45, 0.2, 0};
Point(9) = {0.5, 0.15, 0};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 8};
Circle(7) = {8, 5, 9};
Circle(8) = {9, 5, 6};
Transfinite Curve {5:8} = 13;

Curve Loop(1) = {1, 2, 3, 4};
Curve Loop(2) = {5, 6, 7, 8};
Plane Surface(1) = {1, 2};

// The far face, the volume, and then a face for each curve.
made[] = Extrude {0, 0, half} { Surface{1}; Layers{3}; };

Physical Surface("inlet") = {made[5]};
Physical Surface("outlet") = {made[3]};
Physical Surface("walls") = {1, made[2], made[4]};
Physical Surface("middle") = {made[0]};
Physical Surface("cylinder") = {made[{6:9}]};
Physical Volume("fluid") = {made[1]};
