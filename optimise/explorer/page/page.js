"use strict";
{% include "templates/card.js" %}
{% include "explorer/api.js" %}
{% include "explorer/form.js" %}
{% include "explorer/front.js" %}
{% include "explorer/brush.js" %}
{% include "explorer/map.js" %}
{% include "explorer/pins.js" %}
{% include "explorer/main.js" %}
