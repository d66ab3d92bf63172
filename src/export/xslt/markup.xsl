<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- The source text, cut into tags and what lies between. A serializer would spell it in its own way. -->
  <xsl:variable name="saw:tokens" as="array(xs:string)">
    <xsl:variable name="pattern" as="xs:string"><![CDATA[<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<[^"'>\[]*(("[^"]*"|'[^']*')[^"'>\[]*)*[>\[]]]></xsl:variable>
    <xsl:variable name="tokens" as="xs:string*">
      <xsl:analyze-string select="replace(unparsed-text(base-uri($saw:root)), '\r\n', '&#10;')" regex="{$pattern}" flags="s">
        <xsl:matching-substring><xsl:sequence select="."/></xsl:matching-substring>
        <xsl:non-matching-substring><xsl:sequence select="."/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="array { $tokens }"/>
  </xsl:variable>

  <!-- Which token is the start tag of each element. -->
  <xsl:variable name="saw:start-tags" as="map(*)">
    <xsl:variable name="starts" as="xs:integer*" select="index-of($saw:tokens?* ! matches(., '^&lt;[^/!?]'), true())"/>
    <xsl:sequence select="
        if (count($starts) ne count($saw:root//*))
        then error(xs:QName('saw:input'), 'xml() cannot find the source text of elements that come from entities')
        else map:merge(for-each-pair($saw:root//*, $starts, function($element, $at) { map { generate-id($element): $at } }))"/>
  </xsl:variable>

  <!-- The tokens of an element, from its start tag to its end tag. -->
  <xsl:function name="saw:markup" as="xs:string*">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="head($items)[. instance of map(*)]?node[self::*]
        ! saw:give-up(name(), 'is an element of embedded XML, whose source text is not at hand')"/>
    <xsl:iterate select="head($items)[. instance of element()]
        ! ($saw:start-tags(generate-id()) to array:size($saw:tokens))">
      <xsl:param name="depth" as="xs:integer" select="0"/>
      <xsl:variable name="token" as="xs:string" select="$saw:tokens(.)"/>
      <xsl:variable name="after" as="xs:integer" select="$depth + (if (starts-with($token, '&lt;/')) then -1
          else count($token[matches(., '^&lt;[^!?]') and not(ends-with(., '/>'))]))"/>
      <xsl:sequence select="$token"/>
      <xsl:choose>
        <xsl:when test="$after eq 0"><xsl:break/></xsl:when>
        <xsl:otherwise><xsl:next-iteration><xsl:with-param name="depth" select="$after"/></xsl:next-iteration></xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="saw:outer-xml" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:sequence select="string-join(saw:markup($items))[.]"/>
  </xsl:function>

  <xsl:function name="saw:inner-xml" as="xs:string?">
    <xsl:param name="items" as="item()*"/>
    <xsl:variable name="tokens" as="xs:string*" select="saw:markup($items)"/>
    <xsl:sequence select="saw:trim(string-join(tail($tokens)[position() lt last()]))[exists($tokens)]"/>
  </xsl:function>

  <!-- The elements of the XML text that an item holds. sawmill reads more than an XML parser does, such as &nbsp;. -->
  <xsl:function name="saw:embedded-xml" as="map(*)*">
    <xsl:param name="item" as="item()"/>
    <xsl:for-each select="saw:value($item)[.]">
      <xsl:if test="not(matches(., '^\s*&lt;')) or ($item instance of map(*) and not($item?kind = ('string', 'xml')))">
        <xsl:sequence select="saw:reject(., 'is not well-formed XML')"/>
      </xsl:if>
      <xsl:variable name="top" as="document-node()?">
        <xsl:try select="parse-xml-fragment(replace(., '^&lt;\?xml version=.1\.0.[^>]*\?>', ''))"><xsl:catch/></xsl:try>
      </xsl:variable>
      <xsl:sequence select="if (exists($top/*) and empty($top/text()[normalize-space()])) then saw:xml-items($item, $top/*)
          else saw:give-up(., 'is not well-formed XML')"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Embedded nodes are wrapped, so that the way up leads to the item that holds them. -->
  <xsl:function name="saw:xml-items" as="map(*)*">
    <xsl:param name="parent" as="item()"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="$nodes ! (let $node := . return map {
        'id': saw:identity-of($parent) || '/' || position(), 'parent': $parent, 'node': $node, 'kind': 'xml',
        'name': local-name(), 'rank': 0, 'index': position(), 'text': saw:value($node),
        'position': count(preceding-sibling::*[node-name() eq node-name($node)]) + 1,
        'children': function($self) { saw:xml-items($self, saw:children($node)) },
        'siblings': function() { saw:xml-items($parent, $nodes) } })"/>
  </xsl:function>

</xsl:stylesheet>
