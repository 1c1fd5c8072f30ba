<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts every name of a record into one word index. A record with an 008 is MARC 21, with its heading in 1XX. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">
  <xsl:template match="/m:record">
    <xsl:variable name="blocks" select="concat(2 - count(m:controlfield[@tag='008'][1]), '457')"/>
    <z:record z:id="{translate(m:controlfield[@tag='001'], ' ', '')}">
      <xsl:for-each select="m:datafield[contains($blocks, substring(@tag, 1, 1))]">
        <z:index name="name:w">
          <xsl:for-each select="m:subfield[not(contains('0123456789iw', @code))]">
            <xsl:value-of select="concat(., ' ')"/>
          </xsl:for-each>
        </z:index>
      </xsl:for-each>
    </z:record>
  </xsl:template>
</xsl:stylesheet>
