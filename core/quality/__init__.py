"""How right a fit is: residuals, cross-validation, blunders and distortion."""
