// A unit square at (9, 10) in a domain of 26 x 20, on a stretched Cartesian grid with a spacing of 1/32 at the square.
// To remake the mesh: gmsh -2 square-cylinder.geo -format msh41 && gzip -9n square-cylinder.msh
x[] = {0, 8.5, 9.5, 26};   nx[] = {30, 32, 60};   rx[] = {1 / 1.13, 1, 1.06};
y[] = {0, 9.5, 10.5, 20};  ny[] = {31, 32, 31};   ry[] = {1 / 1.13, 1, 1.13};

For j In {0:3}
  For i In {0:3}
    Point(1 + i + 4 * j) = {x[i], y[j], 0};
  EndFor
EndFor
For j In {0:3}
  For i In {0:2}
    Line(100 + i + 10 * j) = {1 + i + 4 * j, 2 + i + 4 * j};
    Transfinite Curve{100 + i + 10 * j} = nx[i] + 1 Using Progression rx[i];
    Line(200 + j + 10 * i) = {1 + j + 4 * i, 5 + j + 4 * i};
    Transfinite Curve{200 + j + 10 * i} = ny[i] + 1 Using Progression ry[i];
  EndFor
EndFor
For j In {0:2}
  For i In {0:2}
    If (i != 1 || j != 1)
      k = i + 10 * j;
      Curve Loop(1 + k) = {100 + k, 201 + k, -(110 + k), -(200 + k)};
      Plane Surface(1 + k) = {1 + k};
    EndIf
  EndFor
EndFor
Transfinite Surface{:};
Recombine Surface{:};
Mesh.Smoothing = 0;

Physical Curve("inlet") = {200, 210, 220};
Physical Curve("outlet") = {203, 213, 223};
Physical Curve("sides") = {100:102, 130:132};
Physical Curve("cylinder") = {111, 121, 211, 212};
Physical Surface("fluid") = Surface{:};
