<stations>
  <station id="S846"><pressure>362.50</pressure><temperature>5.99</temperature></station>
  <station id="S372"><wind>407.25</wind><rainfall>296.25</rainfall><temperature>189.90</temperature></station>
  <station id="S253"><rainfall>448.00</rainfall></station>
</stations>
