package shared

import (
	"errors"
	"runtime"
	"sync"
	"testing"
)

type table [100]int

func TestAValueIsBuiltOnceAndForgottenWhenNothingUsesIt(t *testing.T) {
	var cache Cache[string, table]
	failure := errors.New("interrupted")
	if _, err := cache.Get("a", func() (*table, error) { return nil, failure }); !errors.Is(err, failure) {
		t.Fatalf("the error is %v", err)
	}
	var group sync.WaitGroup
	got := make([]*table, 20)
	for i := range got {
		group.Go(func() {
			got[i], _ = cache.Get("a", func() (*table, error) { return &table{i}, nil })
		})
	}
	group.Wait()
	for i := range got {
		if got[i] == nil || got[i] != got[0] {
			t.Fatalf("call %d has a value of its own", i)
		}
	}
	if other, _ := cache.Get("b", func() (*table, error) { return &table{}, nil }); other == got[0] {
		t.Fatal("two keys share a value")
	}
	clear(got)
	isEmpty := func() bool {
		cache.mutex.Lock()
		defer cache.mutex.Unlock()
		return len(cache.entries) == 0
	}
	for collections := 0; !isEmpty(); collections++ {
		runtime.GC()
		if collections == 10_000 {
			t.Fatal("the cache keeps values that nothing uses")
		}
	}
}
