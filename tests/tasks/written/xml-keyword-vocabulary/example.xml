<photos>
  <photo file="img956.jpg"><keywords>juniper;holly;fjord</keywords></photo>
  <photo file="img812.jpg"><keywords>juniper</keywords></photo>
  <photo file="img321.jpg"><keywords>sedge;juniper</keywords></photo>
  <photo file="img440.jpg"><keywords>holly;fjord;sedge</keywords></photo>
</photos>
