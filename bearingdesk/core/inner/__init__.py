"""Inside a bearing: contacts and equilibrium."""
