// The upper half of a plate of height 1 and thickness 0.03 at (4.5, 6), in a domain of 20 x 12, on a stretched Cartesian
// grid with a spacing of 0.01 at the plate's edge.
// To remake the mesh: gmsh -2 plate.geo -format msh41 && gzip -9n plate.msh
x[] = {0, 4.5, 4.53, 7, 20};  nx[] = {36, 3, 64, 22};  rx[] = {1 / 1.12, 1, 1.036, 1.145};
y[] = {6, 6.5, 7.2, 12};      ny[] = {24, 32, 22};     ry[] = {1 / 1.06, 1.046, 1.13};

For j In {0:3}
  For i In {0:4}
    Point(1 + i + 10 * j) = {x[i], y[j], 0};
  EndFor
EndFor
For j In {0:3}
  For i In {0:4}
    k = i + 10 * j;
    If (i < 4 && k != 1)
      Line(100 + k) = {1 + k, 2 + k};
      Transfinite Curve{100 + k} = nx[i] + 1 Using Progression rx[i];
    EndIf
    If (j < 3)
      Line(200 + k) = {1 + k, 11 + k};
      Transfinite Curve{200 + k} = ny[j] + 1 Using Progression ry[j];
    EndIf
  EndFor
EndFor
For k In {0:23}
  If (k % 10 < 4 && k != 1)
    Curve Loop(1 + k) = {100 + k, 201 + k, -(110 + k), -(200 + k)};
    Plane Surface(1 + k) = {1 + k};
  EndIf
EndFor
Transfinite Surface{:};
Recombine Surface{:};
Mesh.Smoothing = 0;

Physical Curve("inlet") = {200, 210, 220};
Physical Curve("outlet") = {204, 214, 224};
Physical Curve("sides") = {100, 102, 103, 130:133};
Physical Curve("plate") = {201, 111, 202};
Physical Surface("fluid") = Surface{:};
