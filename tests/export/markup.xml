<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE r [
  <!ENTITY and "&#38;#38; >">
  <!-- <a> isn't here -->
  <!ELEMENT list (b*)>
  <!ATTLIST b unit CDATA "cm">
]>
<r xmlns:p="urn:p">
  <a  z='1>[2]' xml:lang="fr"
     y="&quot;">é &and; &#65;<![CDATA[<b>]]><!-- </a> --><?pi <a>?><b/><a></a ></a>
  <p:a><list> <b>1</b> <b>2</b> </list></p:a>
  <a xmlns="urn:p" />
</r>
