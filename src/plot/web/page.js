// Shows the state that Breit computed for the sliders' positions. A state lists a fragment of HTML
// for each element with data-slot, and {n} in a fragment stands for fragment n, in base 36.
(function () {
  'use strict';
  var data = JSON.parse(document.getElementById('states').textContent);
  var sliders = [].slice.call(document.querySelectorAll('input[type=range]'));
  var slots = [].slice.call(document.querySelectorAll('[data-slot]'));
  var shown = [];

  function expand(index) {
    return data.fragments[index].replace(/\{(\w+)\}/g, function (all, name) {
      return expand(parseInt(name, 36));
    });
  }

  function show() {
    var position = sliders.reduce(function (sum, slider) {
      return sum * (Number(slider.max) + 1) + Number(slider.value);
    }, 0);
    data.states[position].forEach(function (index, slot) {
      if (shown[slot] !== index) slots[slot].innerHTML = expand(index);
      shown[slot] = index;
    });
    sliders.forEach(function (slider) {
      slider.setAttribute('aria-valuetext', slider.parentNode.querySelector('output').textContent);
    });
  }

  sliders.forEach(function (slider) {
    slider.disabled = false;
    slider.addEventListener('input', show);
    slider.addEventListener('change', show);
  });
  // Going back in the history restores the sliders without an event.
  window.addEventListener('pageshow', show);
  show();
})();
