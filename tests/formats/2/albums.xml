<albums>
  <album artist="7" released="1998-00-00" pressed="03/11/21">loose<title> Rivers </title><length>4:45</length><made year="1998" month="Sep" day="3"/></album>
  <album artist="7" released="2001-05-00" pressed="unknown"><title>Hills</title><length>PT1H5M</length><made year="2001" month="5"/></album>
</albums>
