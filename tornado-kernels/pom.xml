<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.arion4j</groupId>
    <artifactId>arion4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tornado-kernels</artifactId>
  <description>The tape, operator rules, McCormick and PDLP kernels, and the devices that run them</description>
</project>
