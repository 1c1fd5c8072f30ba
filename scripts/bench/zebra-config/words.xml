<icu_chain locale="">
  <transform rule="[:Control:] Any-Remove"/>
  <tokenize rule="l"/>
  <transliterate rule=":: NFD; :: [[:Nonspacing Mark:][:WhiteSpace:][:Punctuation:]] Remove; :: NFC;"/>
  <display/>
  <casemap rule="l"/>
</icu_chain>
