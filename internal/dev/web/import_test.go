package main

import "testing"

func TestAnUnclearFileIsImportedByTouch(t *testing.T) {
	b := newTab(t, phone())
	b.open("europe --paused")
	b.see("europe")
	b.choose(write(t, "towns.csv", "Oslo,59.91,10.75\nBergen,60.39,5.32\nHamar,tbd,11.07\nAlta,69.97,23.27\n"))
	for _, text := range []string{"Hamar", "leave out", "x ▾", "latitude"} {
		at := b.placeOf(text)
		before := b.text()
		b.tap(at)
		b.await("the answer to a tap on "+text, func() bool { return b.text() != before })
	}
	b.see("metric latlon")
	b.tap(b.placeOf("Open"))
	b.see(`towns · acs`)
	b.tap(b.awaitButton("pause"))
	b.see("paused")
}
