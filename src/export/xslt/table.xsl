<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- Stands for the number of its row. -->
  <xsl:variable name="saw:row-key" as="xs:QName" select="xs:QName('key')"/>

  <!-- Sorts rows by their anchors, and keeps the order of those that share one. -->
  <xsl:function name="saw:in-document-order" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="by-anchor" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$rows" group-by="generate-id(?anchor)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="$rows?anchor/. ! $by-anchor(generate-id())"/>
  </xsl:function>

  <!-- One text for a list of cells. -->
  <xsl:function name="saw:fingerprint" as="xs:string">
    <xsl:param name="cells" as="array(*)"/>
    <xsl:sequence select="string-join(array:for-each($cells, function($cell) {
        if ($cell instance of array(*)) then '[' || saw:fingerprint($cell) || ']'
        else if ($cell instance of xs:string) then string-length($cell) || ':' || $cell else '-' })?*)"/>
  </xsl:function>

  <xsl:function name="saw:distinct" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each-group select="$rows" group-by="saw:fingerprint(head((?identity, ?cells)))">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The last of equal rows takes the place of the first. -->
  <xsl:function name="saw:distinct-last" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each-group select="$rows" group-by="saw:fingerprint(head((?identity, ?cells)))">
      <xsl:sequence select="current-group()[last()]"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What a reference seeks, if it seeks anything. -->
  <xsl:function name="saw:reference" as="array(*)?">
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="sought" as="array(*)"/>
    <xsl:sequence select="[$table, $sought][exists($sought?*)]"/>
  </xsl:function>

  <!-- Finds the key of the first row with the given cells. -->
  <xsl:function name="saw:dictionary" as="function(*)">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="keys" as="map(*)"
        select="map:merge($rows ! map { saw:fingerprint(?cells): string(position()) }, map { 'duplicates': 'use-first' })"/>
    <xsl:sequence select="function($sought) { $keys(saw:fingerprint($sought))[exists($sought?*)] }"/>
  </xsl:function>

  <!-- In a column that is not text, a blank is null. -->
  <xsl:function name="saw:unless-blank" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text[normalize-space()]"/>
  </xsl:function>

  <!-- One spelling for all texts that are the same number. -->
  <xsl:function name="saw:as-number" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="head((saw:parse-number(saw:trim($text)) ! string-join((?sign, ?digits, ?magnitude), ' '),
        saw:unless-blank($text)))"/>
  </xsl:function>

  <xsl:function name="saw:as-float" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:unless-blank($text) ! string(number(replace(., '\+?inf(inity)?', 'INF', 'i')))"/>
  </xsl:function>

  <xsl:function name="saw:as-boolean" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:unless-blank($text) ! string(lower-case(saw:trim(.)) = ('true', '1', 't', 'yes', 'y', 'on'))"/>
  </xsl:function>

  <xsl:function name="saw:as-uuid" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="replace(lower-case(saw:trim($text)), '^urn:uuid:|[-{}]', '')[.]"/>
  </xsl:function>

  <!-- Takes only the ISO spellings, in UTC. -->
  <xsl:function name="saw:as-moment" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:analyze-string select="saw:trim($text)"
        regex="^(\d{{4}}-\d\d-\d\d)?((^|[T ])(\d\d:\d\d)(:\d\d)?(\.\d*)?Z?)?$">
      <xsl:matching-substring>
        <xsl:sequence select="regex-group(1) || ' ' || head((regex-group(4)[.], '00:00')) || head((regex-group(5)[.], ':00'))
            || replace(regex-group(6), '[.0]+$', '')"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:sequence select="error(xs:QName('saw:input'),
            '&quot;' || $text || '&quot; is compared as a date or time, and is not ISO 8601 in UTC')"/>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="saw:csv-line" as="xs:string">
    <xsl:param name="fields" as="xs:string+"/>
    <xsl:variable name="line" as="xs:string" select="string-join($fields ! (
        if (matches(., '[&quot;,\n\r]')) then '&quot;' || replace(., '&quot;', '&quot;&quot;') || '&quot;' else .), ',')"/>
    <xsl:sequence select="(if ($line) then $line else '&quot;&quot;') || '&#10;'"/>
  </xsl:function>

  <xsl:function name="saw:csv" as="xs:string+">
    <xsl:param name="header" as="array(xs:string)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:sequence select="saw:csv-line($header?*), $rows ! (let $key := position() return saw:csv-line(
        array:for-each(?cells, function($cell) { string(if ($cell instance of xs:QName) then $key else $cell) })?*))"/>
  </xsl:function>

</xsl:stylesheet>
