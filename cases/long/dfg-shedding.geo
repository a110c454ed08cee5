// The channel and cylinder of dfg-shedding.toml. Triangles grow away from the cylinder to the size of the wake, and again
// towards the outlet.
// To remake the mesh: gmsh -2 dfg-shedding.geo -format msh41 && gzip -9n dfg-shedding.msh
near = 0.003;
wake = 0.012;
far = 0.035;

Point(1) = {0, 0, 0};
Point(2) = {2.2, 0, 0};
Point(3) = {2.2, 0.41, 0};
Point(4) = {0, 0.41, 0};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};

Point(5) = {0.2, 0.2, 0};
Point(6) = {0.25, 0.2, 0};
Point(7) = {0.2, 0.25, 0};
Point(8) = {0.15, 0.2, 0};
Point(9) = {0.2, 0.15, 0};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 8};
Circle(7) = {8, 5, 9};
Circle(8) = {9, 5, 6};

Curve Loop(1) = {1, 2, 3, 4};
Curve Loop(2) = {5, 6, 7, 8};
Plane Surface(1) = {1, 2};

Field[1] = MathEval;
Field[1].F = Sprintf("Min(%g + 0.1 * (Sqrt((x - 0.2)^2 + (y - 0.2)^2) - 0.05), %g + %g * Max(0, Min(1, x - 0.6)))",
                     near, wake, far - wake);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3};
Physical Curve("cylinder") = {5, 6, 7, 8};
Physical Surface("fluid") = {1};
