<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.arion4j</groupId>
    <artifactId>arion4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>JMH benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>io.arion4j</groupId>
      <artifactId>bnb</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
