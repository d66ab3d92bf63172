<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- The input. An item is one of its nodes, or a map for a piece of text or a part of an embedded document. -->
  <xsl:variable name="saw:root" as="document-node()" select="/"/>

  <!-- The node of an item of XML, embedded or not. -->
  <xsl:function name="saw:node-of" as="node()?">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="if ($item instance of node()) then $item else $item?node"/>
  </xsl:function>

  <!-- One turn for each item, or one without an item. -->
  <xsl:function name="saw:optional" as="array(*)+">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="if (exists($items)) then $items ! [.] else [()]"/>
  </xsl:function>

  <xsl:function name="saw:identity-of" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items) ! (if (. instance of node()) then generate-id() else ?id)"/>
  </xsl:function>

  <!-- Each item once, in the order given. -->
  <xsl:function name="saw:unique" as="item()*">
    <xsl:param name="items" as="item()*"/>
    <xsl:for-each-group select="$items" group-by="saw:identity-of(.)">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Whether an attribute holds data, and does not speak to a validator. -->
  <xsl:function name="saw:is-data" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="empty($attribute/(self::attribute(xsi:nil) | self::attribute(xsi:schemaLocation)
        | self::attribute(xsi:noNamespaceSchemaLocation)))"/>
  </xsl:function>

  <!-- The tests that an item passes: * or @*, and its name. A JSON member that is null counts as absent. -->
  <xsl:function name="saw:labels" as="xs:string*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="
        if ($item instance of element()) then ('*', 'Q{' || namespace-uri($item) || '}' || local-name($item))
        else if ($item instance of attribute()) then ('@*', '@Q{' || namespace-uri($item) || '}' || local-name($item))
        else if ($item instance of node() or $item?kind = ('piece', '[]')) then ()
        else if ($item?kind = 'xml') then saw:labels($item?node)
        else ('*', if ($item?kind = 'null' and $item?rank = 0) then () else 'Q{}' || $item?name)
            [. = '*' or exists($item?name)]"/>
  </xsl:function>

  <xsl:function name="saw:parent" as="item()?">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="if ($item instance of node()) then $item/.. else $item?parent"/>
  </xsl:function>

  <!-- Nearest first. -->
  <xsl:function name="saw:ancestors" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="saw:parent($item) ! (., saw:ancestors(.))"/>
  </xsl:function>

  <xsl:function name="saw:children" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="if ($item instance of node()) then ($item/@*[saw:is-data(.)], $item/*) else $item?children ! .($item)"/>
  </xsl:function>

  <xsl:function name="saw:descendants" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="saw:children($item) ! (., saw:descendants(.))"/>
  </xsl:function>

  <xsl:function name="saw:following" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="
        if ($item instance of node()) then ($item/.. ! saw:children(.))[. >> $item]
        else $item?siblings ! subsequence(.(), $item?index + 1)"/>
  </xsl:function>

  <!-- Nearest first. -->
  <xsl:function name="saw:preceding" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="reverse(
        if ($item instance of node()) then ($item/.. ! saw:children(.))[$item >> .]
        else $item?siblings ! subsequence(.(), 1, $item?index - 1))"/>
  </xsl:function>

  <!-- One item for each member, also where its value is an array. -->
  <xsl:function name="saw:member-starts" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="if ($item instance of node()) then $item/*
        else saw:children($item)[?rank le 1][not(?node instance of attribute())]"/>
  </xsl:function>

  <!-- This item and the later ones of its array. -->
  <xsl:function name="saw:member-values" as="item()*">
    <xsl:param name="item" as="item()"/>
    <xsl:sequence select="
        if ($item instance of node()) then $item/self::*
        else if ($item?rank > 0) then ($item, $item[exists(?name)] ! saw:following(.)[?json/.. is $item?json/..])
        else $item[not(?kind = ('piece', '[]', 'null') or ?node instance of attribute())]"/>
  </xsl:function>

  <!-- The pieces of the text, trimmed, without the empty ones. Several separators are one character each. -->
  <xsl:function name="saw:pieces" as="map(*)*">
    <xsl:param name="item" as="item()"/>
    <xsl:param name="separators" as="xs:string+"/>
    <xsl:variable name="whole" as="item()?" select="$item[. instance of map(*)][?kind = 'piece']"/>
    <xsl:variable name="parent" as="item()" select="head(($whole?parent, $item))"/>
    <xsl:variable name="text" as="xs:string" select="translate(saw:value($item),
        string-join(tail($separators)), string-join(tail($separators) ! $separators[1]))"/>
    <xsl:iterate select="tokenize($text, $separators[1], 'q')">
      <xsl:param name="start" as="xs:integer" select="head(($whole?offset, 0))"/>
      <xsl:param name="position" as="xs:integer" select="1"/>
      <xsl:variable name="piece" as="xs:string" select="saw:trim(.)"/>
      <xsl:variable name="offset" as="xs:integer" select="$start + string-length(substring-before(., $piece))"/>
      <xsl:if test="$piece">
        <xsl:sequence select="map { 'kind': 'piece', 'text': $piece, 'parent': $parent, 'position': $position,
            'offset': $offset, 'id': string-join((saw:identity-of($parent), $offset, string-length($piece)), ' ') }"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="start" select="$start + string-length(.) + string-length($separators[1])"/>
        <xsl:with-param name="position" select="$position + count($piece[.])"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A hash join, for items that no xsl:key can match: finds those whose own values include one that is sought. -->
  <xsl:function name="saw:index" as="function(*)">
    <xsl:param name="items" as="item()*"/>
    <xsl:param name="own" as="function(*)"/>
    <xsl:variable name="all" as="array(*)" select="array { $items }"/>
    <xsl:variable name="places" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="1 to count($items)" group-by="$own($all(.))">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="function($sought) { sort(distinct-values($sought ! $places(.))) ! $all(.) }"/>
  </xsl:function>

  <!-- One text for each way to take a value from every part. -->
  <xsl:function name="saw:combinations" as="xs:string*">
    <xsl:param name="parts" as="array(xs:string*)"/>
    <xsl:sequence select="array:fold-left($parts, '', function($leads, $texts) {
        for $lead in $leads, $text in $texts return $lead || string-length($text) || ':' || $text })"/>
  </xsl:function>

</xsl:stylesheet>
