<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <xsl:function name="saw:weekday-of" as="xs:string">
    <xsl:param name="date" as="xs:string"/>
    <xsl:sequence select="tokenize('Monday Tuesday Wednesday Thursday Friday Saturday Sunday')
        [days-from-duration(xs:date($date || 'Z') - xs:date('0001-01-01Z')) mod 7 + 1]"/>
  </xsl:function>

  <!-- Each directive, and each other character. -->
  <xsl:function name="saw:format-tokens" as="xs:string*">
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="analyze-string($format, '%[-:.]?.|.', 's')/* ! string()"/>
  </xsl:function>

  <xsl:function name="saw:format-time" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="saw:read-moment($text) ! (
        let $parts := tokenize(?date || ':' || ?clock, '[-:]'), $hour := xs:integer($parts[4]),
        $month := $saw:months[xs:integer($parts[2])], $weekday := saw:weekday-of(?date), $fields := map {
            '%Y': $parts[1], '%y': substring($parts[1], 3), '%m': $parts[2], '%B': $month, '%b': substring($month, 1, 3),
            '%d': $parts[3], '%A': $weekday, '%a': substring($weekday, 1, 3), '%H': $parts[4],
            '%I': saw:zero-filled(($hour + 11) mod 12 + 1, 2), '%p': if ($hour lt 12) then 'AM' else 'PM',
            '%M': $parts[5], '%S': $parts[6], '%.f': saw:write-fraction(?fraction),
            '%z': saw:write-offset(sum(?offset), ''), '%:z': saw:write-offset(sum(?offset), ':'), '%%': '%' }
        return string-join(saw:format-tokens($format) ! (
            if (starts-with(., '%-')) then xs:integer($fields(translate(., '-', ''))) else head(($fields(.), .)))))"/>
  </xsl:function>

  <!-- The text of each directive, or nothing if the text is not exactly in the format. -->
  <xsl:function name="saw:time-fields" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="spellings" as="map(*)" select="map { 'Y': '[0-9]{4}', 'y': '[0-9]{2}', 'p': '[AaPp][Mm]',
        'b': '[A-Za-z]{3}', 'B': '[A-Za-z]+', 'a': '[A-Za-z]{3}', 'A': '[A-Za-z]+',
        '.f': '\.[0-9]{1,9}', 'z': '[-+][0-9]{4}', ':z': '[-+][0-9]{2}:[0-9]{2}' }"/>
    <xsl:sequence select="fold-left(saw:format-tokens($format), map { 'rest': $text }, function($fields, $token) {
        $fields ! (let $name := translate($token[starts-with(., '%')], '%-', '') return
        if ($name) then (let $rest := replace(?rest, '^' || head(($spellings($name), '[0-9]{1,2}')), '') return
            .[not(map:contains(., $name)) and ($rest ne ?rest or $name = '.f')]
            [not(($name = 'z' and matches($rest, '^[0-9]')) or ($name = ':z' and starts-with($rest, ':')))]
            ! map:merge((map { 'rest': $rest, $name: saw:without-suffix(?rest, $rest) }, .)))
        else .[starts-with(?rest, substring($token, 1, 1))] ! map:put(., 'rest', substring(?rest, 2))) })[?rest = '']"/>
  </xsl:function>

  <!-- A date, a time of day, both, or a year with or without its month. -->
  <xsl:function name="saw:parse-time" as="xs:string?">
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="fault" as="xs:string" select="'does not have the format'"/>
    <xsl:sequence select="for $text in saw:trim($spelling)[.] return
        if (not(matches($text, '[0-9]'))) then saw:reject($text, $fault) else
        let $fields := saw:time-fields($text, $format), $zone := string($fields?('z', ':z')[1]),
            $shape := string-join(tokenize('Y y m b B d a A H I p M S .f z :z')[exists($fields?(.))]),
            $month := if (matches($shape, '[bB]')) then sum(saw:month-number($fields?('b', 'B')[1])) else head(($fields?m, 1))
        return if (not(matches($shape, '^([Yy][mbB]d[aA]?((H|Ip)(M(S(\.f)?)?)?)?(:?z)?|[Yy][mbB]?|(H|Ip)(M(S(\.f)?)?)?)$'))
            or $fields?S = '60' or substring($zone, 2, 2) gt '15'
            or $fields?B ! not(lower-case(.) = $saw:months ! lower-case(.))) then saw:give-up($text, $fault)
        else if ($fields?I ! not(xs:integer(.) = (1 to 12))) then saw:reject($text, $fault) else
        let $year := head(($fields?Y, $fields?y ! ((if (. lt '69') then '20' else '19') || .), '2000')),
            $hour := head(($fields?I ! (xs:integer(.) mod 12 + 12 * count($fields?p[lower-case(.) = 'pm'])), $fields?H, 0))
        return saw:new-moment($text, string-join(($year, ($month, head(($fields?d, 1))) ! saw:zero-filled(., 2)), '-'),
            string-join(($hour, head(($fields?M, 0)), head(($fields?S, 0))) ! saw:zero-filled(., 2), ':'),
            substring($fields?('.f'), 2), $zone) ! (
        let $weekday := lower-case(saw:weekday-of(?date)) return
        if ($fields?A ! lower-case(.) != $weekday or $fields?a ! lower-case(.) != substring($weekday, 1, 3))
        then saw:give-up($text, $fault)
        else if (not(matches($shape, '^[Yy]'))) then ?clock || saw:write-fraction(?fraction)
        else if (matches($shape, '[HIz]')) then saw:write-moment(.)
        else substring(?date, 1, 1 + 3 * min((string-length($shape), 3))))"/>
  </xsl:function>

</xsl:stylesheet>
