<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.headroom</groupId>
    <artifactId>headroom</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>
  <artifactId>headroom-persistence</artifactId>
  <description>Entities, repositories and migrations.</description>

  <dependencies>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-hibernate-orm-panache</artifactId>
    </dependency>
  </dependencies>
</project>
