; A soft hyphen is refused outside bars, so it must be printed within them.
(|AÂ­B| |­|)
