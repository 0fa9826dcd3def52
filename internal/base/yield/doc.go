// Package yield lets long work share one thread with the screen.
//
// In a browser, all goroutines run on one thread and none is pre-empted. So a loop that
// may take long calls [Now] about every millisecond. On other systems that costs nothing.
package yield
