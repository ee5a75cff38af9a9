name: basel-2023
title: Basel III as in force from 2023, with every date of the 2017 text one year later
extends: basel-2017
options:
  margin_calendar: "2020"
