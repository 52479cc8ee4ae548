<?xml version="1.0" encoding="UTF-8"?>
<!-- The installed layout: the archive holds it, and the checkout's launcher runs from it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <fileSets>
    <fileSet>
      <directory>src/dist</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/completion</directory>
      <outputDirectory>completion</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <fileMode>0644</fileMode>
      <excludes>
        <!-- The jars that use it have their own copies. -->
        <exclude>org.apache.commons:commons-math3</exclude>
        <exclude>io.arion4j:cluster</exclude>
      </excludes>
    </dependencySet>
    <!-- Only a command that needs Spark has it on its class path. -->
    <dependencySet>
      <outputDirectory>lib/cluster</outputDirectory>
      <scope>runtime</scope>
      <fileMode>0644</fileMode>
      <includes>
        <include>io.arion4j:cluster</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
