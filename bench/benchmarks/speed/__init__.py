"""What run-time checks cost a running program, and how much of that the plugin wins back."""
