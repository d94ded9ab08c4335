//! Lending scratch memory to searches, so that a regex can be shared and never changes.

use std::cell::RefCell;

use thread_local::ThreadLocal;

// ANCHOR: pool
/// Each thread has a stack of spare values of its own, so nobody ever waits for a lock.
/// A stack grows past one only when a search begins during another.
#[derive(Default)]
pub struct Pool<T: Send> {
    spares: ThreadLocal<RefCell<Vec<Box<T>>>>,
}

/// A promise of a value from a pool. Many searches need none, so it is taken only when
/// it is first used. It goes back when the loan is dropped, even by a panic.
pub struct Loan<'a, T: Send> {
    pool: &'a Pool<T>,
    value: Option<Box<T>>,
}

impl<T: Send + Default> Loan<'_, T> {
    #[inline]
    pub fn get(&mut self) -> &mut T {
        self.value.get_or_insert_with(|| {
            let spare = self.pool.spares.get_or_default().borrow_mut().pop();
            spare.unwrap_or_default()
        })
    }
}

impl<T: Send> Drop for Loan<'_, T> {
    #[inline]
    fn drop(&mut self) {
        // A loan may have moved to another thread, and then that one keeps the value.
        if let Some(value) = self.value.take() {
            self.pool.spares.get_or_default().borrow_mut().push(value);
        }
    }
}
// ANCHOR_END: pool

impl<T: Send> Pool<T> {
    #[inline]
    pub fn lend(&self) -> Loan<'_, T> {
        Loan { pool: self, value: None }
    }
}

// Users' code never runs while a value is being changed, so its panics can spoil none.
impl<T: Send> std::panic::UnwindSafe for Pool<T> {}
impl<T: Send> std::panic::RefUnwindSafe for Pool<T> {}
