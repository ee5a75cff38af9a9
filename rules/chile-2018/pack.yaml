name: chile-2018
title: Chile's General Banking Law, article 67, with the rules of 2018 on central counterparties
extends: basel-2017
# Article 67 knows no retail tests, rating tables, loan to value or internal ratings.
without:
  - credit/prepare/30-sme.drl.csv
  - credit/prepare/60-retail-products.drl.csv
  - credit/prepare/65-unsecured-revolving.drl.csv
  - credit/classify/20-granularity-basis.drl.csv
  - credit/classify/40-granularity.drl.csv
  - credit/counterparty
  - credit/signals
  - credit/real-estate
  - credit/weight
  - irb/classify
  - irb/components
  - irb/function
  - irb/weight
  - irb/parameters.drl.csv
  - mitigation/collateral/20-irb-collateral.drl.csv
  - mitigation/collateral/22-irb-financial.drl.csv
  # Nor does the law have CVA risk, operational risk or an output floor.
  - counterparty/terms/50-cva-scope.drl.csv
  - counterparty/terms/55-cva-approach.drl.csv
  - cva
  - oprisk
  - capital/floor/10-calendar.drl.csv
  # Basel's cases on those rules go with them.
  - cases/collateral-haircuts.csv
  - cases/collateral.csv
  - cases/credit-banks.csv
  - cases/credit-commercial-property.csv
  - cases/credit-corporates.csv
  - cases/credit-covered-bonds.csv
  - cases/credit-default.csv
  - cases/credit-due-diligence.csv
  - cases/credit-equity.csv
  - cases/credit-homes.csv
  - cases/credit-other-assets.csv
  - cases/credit-public-bodies.csv
  - cases/credit-retail.csv
  - cases/credit-sovereigns.csv
  - cases/credit-unrated-banks.csv
  - cases/credit-use-of-ratings.csv
  - cases/cva-basic.csv
  - cases/cva-counterparty-spreads.csv
  - cases/cva-equities-and-commodities.csv
  - cases/cva-rates-and-fx.csv
  - cases/cva-reference-spreads.csv
  - cases/cva-scope.csv
  - cases/government-collateral.csv
  - cases/guarantees.csv
  - cases/irb-classes.csv
  - cases/irb-floors.csv
  - cases/irb-formula.csv
  - cases/irb-maturity.csv
  - cases/irb-provisions.csv
  - cases/irb-slotting.csv
  - cases/operational-risk.csv
  - cases/output-floor.csv
options:
  home_country: CL
  ccr_method: cem
  default_fund_method: composition
