// The pipe of round-pipe.toml. To remake the mesh: gmsh -3 round-pipe.geo -format msh41 && gzip -n9 round-pipe.msh
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 3, 0, 0, 0.5};
Mesh.MeshSizeMax = 0.17;

Physical Surface("wall") = {1};
Physical Surface("outlet") = {2};
Physical Surface("inlet") = {3};
Physical Volume("fluid") = {1};
