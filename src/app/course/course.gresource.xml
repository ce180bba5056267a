<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit/course">
    <file>course.css</file>
    <file>presenter.ui</file>
    <file>scene-list.ui</file>
  </gresource>
</gresources>
