<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:array="http://www.w3.org/2005/xpath-functions/array" xmlns:saw="urn:sawmill:runtime">

  <xsl:function name="saw:zero-filled" as="xs:string">
    <xsl:param name="number" as="xs:anyAtomicType"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:sequence select="saw:pad-start(string($number), $width, '0')"/>
  </xsl:function>

  <!-- Whether YYYY-MM-DD is a day in the years 1 to 9999. -->
  <xsl:function name="saw:is-date" as="xs:boolean">
    <xsl:param name="date" as="xs:string"/>
    <xsl:sequence select="matches($date, '^[0-9]{4}-[0-9]{2}-[0-9]{2}$') and not(starts-with($date, '0000')) and $date castable as xs:date"/>
  </xsl:function>

  <!-- From the parts of an ISO 8601 text, if they are possible. The offset is in minutes. -->
  <xsl:function name="saw:new-moment" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="date" as="xs:string"/>
    <xsl:param name="clock" as="xs:string"/>
    <xsl:param name="digits" as="xs:string"/>
    <xsl:param name="zone" as="xs:string"/>
    <xsl:variable name="fraction" as="xs:string" select="replace($digits, '0+$', '')"/>
    <xsl:variable name="hours" as="xs:integer" select="xs:integer('0' || substring($zone, 2, 2))"/>
    <xsl:variable name="minutes" as="xs:integer" select="xs:integer('0' || translate(substring($zone, 4), ':', ''))"/>
    <xsl:sequence select="if (saw:is-date($date) and matches($clock, '^([01].|2[0-3]):[0-5].:[0-5].$')
            and string-length($fraction) le 9 and $hours lt 16 and $minutes lt 60)
        then map { 'text': $text, 'date': $date, 'clock': $clock, 'fraction': $fraction,
            'offset': $zone[.] ! ((if (starts-with(., '-')) then -1 else 1) * ($hours * 60 + $minutes)) }
        else saw:reject($text, 'is an impossible date or time')"/>
  </xsl:function>

  <!-- Reads ISO 8601. A blank is null. -->
  <xsl:function name="saw:read-moment" as="map(*)?">
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:analyze-string select="saw:trim($spelling)" regex="{replace(
          '^(d{4}-dd-dd)(?:[T ](dd:dd)(?:(:dd)(?:[.,](d+))?)? ?(Z|[-+]dd(?::?dd)?)?)?$', 'd', '[0-9]')}">
      <xsl:matching-substring>
        <xsl:sequence select="saw:new-moment(., regex-group(1),
            head((regex-group(2)[.], '00:00')) || head((regex-group(3)[.], ':00')), regex-group(4), regex-group(5))"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:sequence select="if (matches(., '[0-9]{4}') and not(matches(., '^([0-9]{4,7}|[0-9]{9,}|[0-9]{4}-[0-9]{2})$')))
            then saw:give-up(., 'is not ISO 8601') else saw:reject(., 'is no date')"/>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- With its point, unless it is zero. -->
  <xsl:function name="saw:write-fraction" as="xs:string">
    <xsl:param name="digits" as="xs:string"/>
    <xsl:sequence select="replace('.' || $digits, '[.0]+$', '')"/>
  </xsl:function>

  <xsl:function name="saw:write-offset" as="xs:string">
    <xsl:param name="offset" as="xs:integer"/>
    <xsl:param name="colon" as="xs:string"/>
    <xsl:sequence select="(if ($offset lt 0) then '-' else '+')
        || saw:zero-filled(abs($offset) idiv 60, 2) || $colon || saw:zero-filled(abs($offset) mod 60, 2)"/>
  </xsl:function>

  <xsl:function name="saw:write-moment" as="xs:string">
    <xsl:param name="moment" as="map(*)"/>
    <xsl:sequence select="$moment ! (?date || 'T' || ?clock || saw:write-fraction(?fraction)
        || ?offset ! (if (. eq 0) then 'Z' else saw:write-offset(., ':')))"/>
  </xsl:function>

  <!-- The time in UTC, so many seconds after 1970. -->
  <xsl:function name="saw:write-instant" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="fraction" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($count lt -62135596800 or $count gt 253402207200) then saw:reject($text, 'is no time in the years 1 to 9999')
        else (xs:dateTime('0001-01-01T00:00:00') + xs:dayTimeDuration('PT' || $count + 62135596800 || 'S'))
            || saw:write-fraction($fraction) || 'Z'"/>
  </xsl:function>

  <xsl:function name="saw:from-unix" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="unit" as="xs:string?"/>
    <xsl:sequence select="saw:read-decimal($text) ! (
        let $above := ?units * saw:power(3 * index-of(('ns', 'us', 'ms', 's'), head(($unit, 's'))) - 3),
            $below := saw:power(?places), $whole := saw:floored($above idiv $below, 1000000000)
        return if (abs($above) mod $below ne 0) then saw:reject(?text, 'is finer than a nanosecond')
        else saw:write-instant($whole, saw:zero-filled($above idiv $below - $whole * 1000000000, 9), ?text))"/>
  </xsl:function>

  <xsl:function name="saw:date-of" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:read-moment($text)?date"/>
  </xsl:function>

  <xsl:function name="saw:time-of" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:read-moment($text) ! (?clock || saw:write-fraction(?fraction))"/>
  </xsl:function>

  <xsl:function name="saw:in-utc" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:read-moment($text) ! saw:write-instant(
        86400 * days-from-duration(xs:date(?date || 'Z') - xs:date('1970-01-01Z')) - 60 * sum(?offset)
            + fold-left(tokenize(?clock, ':'), 0, function($total, $part) { $total * 60 + xs:integer($part) }),
        ?fraction, ?text)"/>
  </xsl:function>

  <!-- Cut to a day or more, it is a date. -->
  <xsl:function name="saw:truncate-time" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="precision" as="xs:string"/>
    <xsl:variable name="level" as="xs:integer" select="index-of(('year', 'month', 'day', 'hour', 'minute', 's', 'ms', 'us'), $precision)"/>
    <xsl:variable name="kept" as="xs:integer" select="1 + 3 * min(($level, 6))"/>
    <xsl:sequence select="saw:read-moment($text) ! (
        let $cut := substring(?date || ' ' || ?clock, 1, $kept) || substring('0000-01-01 00:00:00', $kept + 1) return
        if ($level le 3) then substring($cut, 1, 10) else saw:write-moment(
            . => map:put('clock', substring($cut, 12)) => map:put('fraction', substring(?fraction, 1, 3 * ($level - 6)))))"/>
  </xsl:function>

  <xsl:variable name="saw:months" as="xs:string+"
      select="tokenize('January February March April May June July August September October November December')"/>

  <!-- From 1, for a name or its first three letters or more. -->
  <xsl:function name="saw:month-number" as="xs:integer?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="for $start in $name[matches(., '^[A-Za-z]{3,}\.*$')] ! lower-case(translate(., '.', ''))
        return index-of($saw:months ! starts-with(lower-case(.), $start), true())"/>
  </xsl:function>

  <!-- ISO 8601, as far as the parts are known. A blank or 0 is not known. -->
  <xsl:function name="saw:make-date" as="xs:string?">
    <xsl:param name="year" as="xs:string?"/>
    <xsl:param name="month" as="xs:string?"/>
    <xsl:param name="day" as="xs:string?"/>
    <xsl:variable name="texts" as="xs:string+" select="(string($year), string($month), string($day))"/>
    <xsl:variable name="parts" as="xs:integer*" select="$texts ! saw:trim(.) ! (
        if (matches(., '^[0-9]*$')) then xs:integer('0' || .) else if (position() eq 2) then saw:month-number(.) else ())"/>
    <xsl:variable name="date" as="xs:string" select="string-join(
        (head($parts) ! saw:zero-filled(., 4), tail($parts) ! saw:zero-filled(max((., 1)), 2)), '-')"/>
    <xsl:sequence select="if (deep-equal($parts, (0, 0, 0))) then ()
        else if (not(saw:is-date($date)) or ($parts[2] eq 0 and $parts[3] gt 0))
        then saw:reject(replace(string-join($texts, '-'), '-+$', ''), 'is no date, or an impossible one')
        else substring($date, 1, 1 + 3 * count($parts[. gt 0]))"/>
  </xsl:function>

  <!-- 1998, 1998-03, 1998-03-00, also with / or a point, and 19980300. -->
  <xsl:function name="saw:partial-date" as="xs:string?">
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:sequence select="saw:trim($spelling)[.] ! (let $parts := tokenize(., '[-/.]') return
        if (matches(., '^[0-9]{8}$')) then saw:make-date(substring(., 1, 4), substring(., 5, 2), substring(., 7))
        else if (string-length($parts[1]) eq 4 and count($parts) le 3) then saw:make-date($parts[1], $parts[2], $parts[3])
        else saw:reject(., 'is no date that starts with its year'))"/>
  </xsl:function>

  <xsl:function name="saw:first-day" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="saw:partial-date($text) ! substring(. || '-01-01', 1, 10)"/>
  </xsl:function>

</xsl:stylesheet>
