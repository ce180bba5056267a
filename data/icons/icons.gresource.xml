<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit/icons/scalable/apps">
    <file>org.breit.Breit.svg</file>
    <file>org.breit.Breit-symbolic.svg</file>
  </gresource>
</gresources>
