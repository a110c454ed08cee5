// The channel and cylinder of dfg-shedding-explicit.toml: rings on the cylinder, and unstructured quadrangles around.
// To remake the mesh: gmsh -2 dfg-shedding-explicit.geo -format msh41
wake = 0.011;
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
For k In {0:3}
  Point(10 + k) = {0.2 + 0.05 * Cos(k * Pi / 2), 0.2 + 0.05 * Sin(k * Pi / 2), 0};
  Point(20 + k) = {0.2 + 0.085 * Cos(k * Pi / 2), 0.2 + 0.085 * Sin(k * Pi / 2), 0};
  Line(30 + k) = {10 + k, 20 + k};
EndFor
For k In {0:3}
  next = (k + 1) % 4;
  Circle(10 + k) = {10 + k, 5, 10 + next};
  Circle(20 + k) = {20 + k, 5, 20 + next};
  Curve Loop(10 + k) = {30 + k, 20 + k, -(30 + next), -(10 + k)};
  Plane Surface(10 + k) = {10 + k};
EndFor
Transfinite Curve{10:13, 20:23} = 19;
Transfinite Curve{30:33} = 10 Using Progression 1.15;
Transfinite Surface{10:13};

Curve Loop(1) = {1:4};
Curve Loop(2) = {20:23};
Plane Surface(1) = {1, 2};

Field[1] = MathEval;
Field[1].F = Sprintf("%g + %g * Max(0, Min(1, (x - 0.5) / 1.2))", wake, far - wake);
Background Field = 1;
Mesh.RecombineAll = 1;
Mesh.Smoothing = 20;

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3};
Physical Curve("cylinder") = {10:13};
Physical Surface("fluid") = {1, 10:13};
