"""Small pieces that several plugins need. This is no plugin itself."""
