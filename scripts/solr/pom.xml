<?xml version="1.0" encoding="UTF-8"?>
<!-- Only a class path, for scripts/solr/run. It is apart from Nomen's because Solr's Jetty clashes with Javalin's. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>nomen</groupId>
  <artifactId>solr-class-path</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>9.10.1</version>
    </dependency>
    <!-- Keep this at the version of Solr's own Lucene. -->
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-icu</artifactId>
      <version>9.12.3</version>
    </dependency>
  </dependencies>
</project>
