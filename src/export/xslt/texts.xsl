<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <!-- A constant is in brackets. One between fields needs text on both sides. -->
  <xsl:function name="saw:concat" as="xs:string?">
    <xsl:param name="parts" as="array(*)"/>
    <xsl:variable name="all" select="1 to array:size($parts)"/>
    <xsl:variable name="fields" select="$all[not($parts(.) instance of array(*))]"/>
    <xsl:variable name="filled" select="$fields[boolean($parts(.))]"/>
    <xsl:variable name="kept" select="for $at in $all return $at[
        if ($at = $fields) then true()
        else (every $before in $fields[. lt $at][last()] satisfies $before = $filled)
            and ($filled > $at or not($fields > $at))]"/>
    <xsl:sequence select="string-join($kept ! data($parts(.)))[exists($filled) or empty($fields)]"/>
  </xsl:function>

  <xsl:function name="saw:trim" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text ! (if (normalize-space() eq .) then . else replace(., '^\s+|\s+$', ''))"/>
  </xsl:function>

  <!-- Counts from 1, or from -1 at the end. -->
  <xsl:function name="saw:span" as="item()*">
    <xsl:param name="parts" as="item()*"/>
    <xsl:param name="ends" as="xs:integer+"/>
    <xsl:variable name="at" select="$ends ! (if (. lt 0) then count($parts) + . + 1 else .)"/>
    <xsl:sequence select="$parts[position() ge $at[1] and position() le $at[2]]"/>
  </xsl:function>

  <xsl:function name="saw:part-of" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer?"/>
    <xsl:variable name="kept"
        select="saw:span(if ($text) then tokenize($text, $separator, 'q') else $text, ($from, head(($to, $from))))"/>
    <xsl:sequence select="saw:trim(string-join($kept, $separator))[exists($kept)]"/>
  </xsl:function>

  <xsl:function name="saw:substring" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:sequence select="codepoints-to-string(saw:span(string-to-codepoints($text), ($from, $to)))[.]"/>
  </xsl:function>

  <xsl:function name="saw:without-prefix" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="$text ! (if (starts-with(., $prefix)) then substring-after(., $prefix) else .)"/>
  </xsl:function>

  <xsl:function name="saw:without-suffix" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="suffix" as="xs:string"/>
    <xsl:sequence select="$text ! (if (ends-with(., $suffix)) then substring(., 1, string-length() - string-length($suffix)) else .)"/>
  </xsl:function>

  <!-- A sigma at the end of a word has a form of its own, which lower-case() does not give. -->
  <xsl:function name="saw:lower" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="letters" select="'\p{Lu}\p{Ll}\p{Lt}'"/>
    <xsl:variable name="marks" select="'\p{Mn}\p{Me}\p{Cf}\p{Lm}\p{Sk}''.:·‘’'"/>
    <xsl:variable name="final"
        select="'([' || $letters || '][' || $marks || ']*)Σ([' || $marks || ']*([^' || $letters || $marks || ']|$))'"/>
    <xsl:sequence select="$text ! lower-case(if (contains(., 'Σ')) then translate(replace(., $final, '$1ς$2'), 'Σ', 'σ') else .)"/>
  </xsl:function>

  <xsl:function name="saw:upper" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text ! upper-case(.)"/>
  </xsl:function>

  <xsl:function name="saw:trim-chars" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="characters" as="xs:string"/>
    <xsl:param name="side" as="xs:string?"/>
    <xsl:variable name="all" as="xs:integer*" select="string-to-codepoints($text)"/>
    <xsl:variable name="kept" as="xs:integer*" select="index-of($all ! (. = string-to-codepoints($characters)), false())"/>
    <xsl:sequence select="$text ! (if (empty($kept)) then '' else substring(
        if ($side = 'start') then . else substring(., 1, $kept[last()]), if ($side = 'end') then 1 else $kept[1]))"/>
  </xsl:function>

  <xsl:function name="saw:replace-text" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="old" as="xs:string"/>
    <xsl:param name="replacement" as="xs:string"/>
    <xsl:sequence select="$text ! replace(., $old, $replacement, 'q')"/>
  </xsl:function>

  <!-- An empty text stays empty. -->
  <xsl:function name="saw:padding" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:param name="filler" as="xs:string"/>
    <xsl:sequence select="string-join((string-length($text) + 1 to $width) ! $filler[$text])"/>
  </xsl:function>

  <xsl:function name="saw:pad-start" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:param name="filler" as="xs:string"/>
    <xsl:sequence select="$text ! (saw:padding(., $width, $filler) || .)"/>
  </xsl:function>

  <xsl:function name="saw:pad-end" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:param name="filler" as="xs:string"/>
    <xsl:sequence select="$text ! (. || saw:padding(., $width, $filler))"/>
  </xsl:function>

  <!-- Saxon's own engine misses matches of nested repetitions. The flag ;j picks that of Java. -->
  <xsl:function name="saw:is-match" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:sequence select="$text ! string(matches(., $pattern, ';j'))"/>
  </xsl:function>

  <!-- A group that may be left out is never empty, which is how to tell that it was. -->
  <xsl:function name="saw:extract" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="group" as="xs:integer"/>
    <xsl:param name="presence" as="xs:string"/>
    <xsl:variable name="found" as="xs:string*">
      <xsl:analyze-string select="$text" regex="{$pattern}" flags=";j">
        <xsl:matching-substring><xsl:sequence select="regex-group($group)"/></xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="$text[.] ! (if (empty($found)) then saw:reject(., 'does not match the pattern')
        else head($found)[. or $presence = 'certain'])"/>
  </xsl:function>

  <!-- $1 stands for a group, and $$ for $. -->
  <xsl:function name="saw:replace-matches" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="replacement" as="xs:string"/>
    <xsl:variable name="pieces" as="element()*" select="analyze-string($replacement, '\$.')/*"/>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:analyze-string select="$text" regex="{$pattern}" flags=";j">
        <xsl:matching-substring>
          <xsl:sequence select="$pieces ! (if (self::*:non-match) then string() else if (. = '$$') then '$'
              else regex-group(xs:integer(substring(., 2))))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring><xsl:sequence select="."/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="$text ! string-join($parts)"/>
  </xsl:function>

</xsl:stylesheet>
