"""What SheetFit shows on a map canvas, and the tools that act there."""
