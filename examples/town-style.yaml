# @sample town.geojson
name: Town
version: 2
options:
  - {id: showSigns, label: Signs, default: true}
rules:
  - geometry: polygon
    color: seagreen
  - type: Road
    geometry: line
    first-of:
      - filter: properties.class == 'RESIDENTIAL'
        color: white
        dashed: true
        dash-length: 6
        width: 3
      - color-scale:
          mode: linear
          expression: properties.speedLimit.value
          stops: [[30, gold], [120, "#ff5030"]]
        width: 6
  - type: Sign
    geometry: point
    filter: showSigns
    color: deepskyblue
    width: 12
  - type: Place
    geometry: [point, polygon]
    opacity: 0
    label-text-expression: properties.name
