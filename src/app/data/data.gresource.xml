<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit">
    <file preprocess="xml-stripblanks">import.ui</file>
  </gresource>
</gresources>
