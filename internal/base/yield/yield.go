//go:build !js

package yield

// Now lets input and other goroutines have their turn, if they have waited long.
func Now() {}

// Rest says whether calls of [Now] are to wait, as they do while a page is hidden.
func Rest(bool) {}
