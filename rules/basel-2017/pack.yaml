name: basel-2017
title: Basel III as published in December 2017
options:
  external_ratings: true
  pse_option: 2
  real_estate_method: whole_loan
  retail_granularity: auto
  equity_phase_in: true
  defaulted_50: false
  collateral_method: comprehensive
  mitigation_before_ccf: false
  slotting_preferential: false
  foundation_effective_maturity: false
  fixed_maturity_small_firms: false
  size_by_assets: false
  ccr_method: sa_ccr
  rate_shift: 0
  inflation_as: interest_rate
  default_fund_method: "2014"
  margin_calendar: "2015"
  fx_variation_margin: false
  affiliate_margin: full
  amounts_in_reporting_currency: false
