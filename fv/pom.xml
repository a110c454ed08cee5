<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thalweg-fv</artifactId>
  <description>Staggered finite volumes on polygonal and polyhedral meshes.</description>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>thalweg-physics</artifactId>
    </dependency>
  </dependencies>
</project>
