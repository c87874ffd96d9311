"""What the printed pages share, which are the profile and the methods statement."""
