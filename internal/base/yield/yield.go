//go:build !js

// Package yield lets long work share one thread with the screen.
//
// In a browser, all goroutines run on one thread and none is pre-empted. So a loop that
// may take long calls [Now] about every millisecond. On other systems that costs nothing.
package yield

// Now lets input and other goroutines have their turn, if they have waited long.
func Now() {}

// Rest says whether calls of [Now] are to wait, as they do while a page is hidden.
func Rest(bool) {}
