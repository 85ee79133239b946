"""`dubas site`: the workbook as a static website, with stored frames behind its sliders."""
