<stations>
  <station id="S3690">
    <pressure>269.90</pressure>
    <wind>377.25</wind>
    <pollen>460.25</pollen>
    <ozone>384.99</ozone>
    <temperature>471.50</temperature>
  </station>
  <station id="S381"><rainfall>284.00</rainfall><ozone>323.25</ozone><wind>396.50</wind></station>
  <station id="S7851"/>
  <station id="S3642"><wind>74.99</wind></station>
  <station id="S3887"><snow>223.10</snow><pollen>115.99</pollen></station>
  <station id="S3407"/>
  <station id="S7822"><wind>4.99</wind><humidity>104.90</humidity><pressure>232.00</pressure></station>
  <station id="S2948"><ozone>438.90</ozone></station>
  <station id="S1882">
    <pollen>464.50</pollen>
    <temperature>343.25</temperature>
    <ozone>70.00</ozone>
    <pressure>413.99</pressure>
    <wind>272.99</wind>
  </station>
  <station id="S6190"><rainfall>466.00</rainfall><temperature>283.25</temperature></station>
  <station id="S1481"><humidity>207.10</humidity></station>
  <station id="S4803">
    <temperature>82.10</temperature>
    <snow>316.10</snow>
    <humidity>375.99</humidity>
    <pollen>162.99</pollen>
    <pressure>172.99</pressure>
  </station>
  <station id="S8042"><pressure>241.90</pressure><ozone>256.10</ozone></station>
  <station id="S9636"/>
  <station id="S9591"><temperature>289.25</temperature><humidity>419.10</humidity><ozone>345.50</ozone></station>
  <station id="S191"><snow>5.00</snow><humidity>305.90</humidity><rainfall>448.99</rainfall></station>
  <station id="S3661"><temperature>45.99</temperature></station>
  <station id="S8783"/>
  <station id="S5845"><humidity>429.90</humidity><temperature>316.25</temperature></station>
</stations>
