"""Every way into SheetFit. This package calls core and holds no mathematics."""
