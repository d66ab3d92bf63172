<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- The values of the JSON text that an item holds. json-to-xml keeps numbers as spelled, and repeated keys. -->
  <xsl:function name="saw:embedded-json" as="map(*)*">
    <xsl:param name="item" as="item()"/>
    <xsl:variable name="fault" as="xs:string" select="'is not a JSON object or array'"/>
    <xsl:for-each select="saw:value($item)[.]">
      <xsl:variable name="text" as="xs:string" select="."/>
      <xsl:if test="not(matches(., '^\s*[\[{]')) or ($item instance of map(*) and not($item?kind = ('string', 'xml')))">
        <xsl:sequence select="saw:reject(., $fault)"/>
      </xsl:if>
      <xsl:variable name="top" as="element()">
        <xsl:try select="json-to-xml(., map { 'duplicates': 'retain', 'fallback': function($escape) { error() } })/*">
          <xsl:catch select="if (matches($text, 'NaN|Infinity|\\[ubf]'))
              then saw:give-up($text, 'is no JSON that XML can hold') else saw:reject($text, $fault)"/>
        </xsl:try>
      </xsl:variable>
      <xsl:sequence select="saw:json-items($item, if ($top/self::*:array) then $top/* else $top)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- An array under a key is no item: its items are children that all have the key as their name. -->
  <xsl:function name="saw:json-items" as="map(*)*">
    <xsl:param name="parent" as="item()"/>
    <xsl:param name="values" as="element()*"/>
    <xsl:iterate select="$values ! (if (self::*:array[@key]/*) then * else .)">
      <xsl:param name="counts" as="map(*)" select="map {}"/>
      <xsl:param name="previous" as="map(*)?" select="()"/>
      <xsl:variable name="json" as="element()" select="."/>
      <xsl:variable name="name" as="xs:string?" select="head((@key, parent::*:array/@key)) ! string()"/>
      <xsl:variable name="kind" as="xs:string" select="if (self::*:array/@key) then '[]' else local-name()"/>
      <xsl:variable name="rank" as="xs:integer"
          select="if (parent::*:array) then sum(($previous[exists($name) and ?json/.. is $json/..]?rank, 1)) else 0"/>
      <xsl:variable name="position" as="xs:integer" select="sum(($counts(string($name)), 1))"/>
      <xsl:variable name="item" as="map(*)" select="map {
          'id': saw:identity-of($parent) || '/' || position(), 'parent': $parent, 'json': $json, 'kind': $kind,
          'name': $name, 'rank': $rank, 'index': position(), 'position': $position,
          'text': string($json[$kind = ('string', 'number', 'boolean')])
              [$kind = ('string', 'number', 'boolean') and not(. = $saw:nulls)],
          'write': function($style) { saw:write-json($json, $style) }[$kind = ('map', 'array')],
          'children': function($self) { saw:json-items($self, $json/*) },
          'siblings': function() { saw:json-items($parent, $values) } }"/>
      <xsl:sequence select="$item"/>
      <xsl:next-iteration>
        <xsl:with-param name="counts"
            select="if ($rank = 0 and $kind = ('null', '[]')) then $counts else map:put($counts, string($name), $position)"/>
        <xsl:with-param name="previous" select="$item"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="saw:json-string" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="'&quot;' || ($text => replace('[\\&quot;]', '\\$0') => replace('\n', '\\n')
        => replace('\r', '\\r') => replace('\t', '\\t')) || '&quot;'"/>
  </xsl:function>

  <xsl:function name="saw:write-json" as="xs:string">
    <xsl:param name="json" as="element()"/>
    <xsl:param name="style" as="xs:string"/>
    <xsl:variable name="space" as="xs:string?" select="' '[$style = 'spaced']"/>
    <xsl:variable name="inside" as="xs:string" select="string-join(
        $json/* ! (@key ! (saw:json-string(.) || ':' || $space) || saw:write-json(., $style)), ',' || $space)"/>
    <xsl:sequence select="$json ! (
        if (self::*:map) then '{' || $inside || '}' else if (self::*:array) then '[' || $inside || ']'
        else if (self::*:string) then saw:json-string(.) else if (self::*:null) then 'null' else string())"/>
  </xsl:function>

  <xsl:function name="saw:json" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:param name="style" as="xs:string"/>
    <xsl:sequence select="head($items) ! (
        if (exists(saw:node-of(.))) then saw:value(.) ! saw:json-string(.)
        else .[?kind = '[]' or exists(saw:value(.))]?json ! saw:write-json(., $style))"/>
  </xsl:function>

  <!-- The member that an item starts: the whole array, if it is one. -->
  <xsl:function name="saw:member-json" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:param name="style" as="xs:string"/>
    <xsl:sequence select="head($items) ! (
        if (. instance of node() or not(?rank > 0)) then saw:json(., $style)
        else '[' || string-join(?json/(. | .[../@key]/following-sibling::*) ! saw:write-json(., $style), ',' || ' '[$style = 'spaced']) || ']')"/>
  </xsl:function>

  <!-- The start of the first member with one of the names. -->
  <xsl:function name="saw:member" as="item()?">
    <xsl:param name="items" as="item()*"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:sequence select="head(head($items) ! saw:children(.)[
        (if (exists(saw:node-of(.))) then saw:labels(.) else ?name ! ('Q{}' || .)) = $names])"/>
  </xsl:function>

</xsl:stylesheet>
