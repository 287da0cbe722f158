//! Every module that uses primes gives its usual answer although the first primes divide the input's numbers.

use crate::Limits;
use crate::report::{Request, Task};

const UNLUCKY: [u64; 2] = [2_147_483_647, 2_147_483_629];

#[test]
fn unlucky_primes_change_no_answer() {
    let cases: [(&str, &[&str], &str); 9] = [
        ("points", &["prove"], "(y^2-P*Q*x^2)*(y^2+x^2-P)*(P*x-1)"),
        ("points", &["prove"], "(y-sqrt(P)*x)^2-(x^9-Q*x-P)^3"),
        ("points", &["critical"], "P*x^5-Q*x*y+y^4-x"),
        ("invariants", &["basis"], "(x+y+z)^4+P*(x+2*y)^4+Q*(y-z)^4+(x+y+z+1)^3*x^5"),
        ("invariants", &[], "((x+y*z+z^2)^2+P*(y+x^2-z^3)^3)*(1+x+y+z)^3"),
        ("curve", &["puiseux", "conductor"], "((y^2-P*x^2)^2-Q*x^6)^2*(y^2-(P+Q)*x^2)^2+x^17"),
        ("normalize", &["differentials"], "P*y^4-(x^2-Q)^2*(x^3-P*x+1)"),
        ("complex", &["certificate"], "(x^2-P*y^2)^2+Q*sqrt(2)*x^5"),
        ("plot", &[], "y^2-x^2*(x+1)+x*y/P"),
    ];
    for (task, options, text) in cases {
        let text = text.replace('P', &UNLUCKY[0].to_string()).replace('Q', &UNLUCKY[1].to_string());
        let mut request = Request::new(Task::named(task).unwrap());
        options.iter().for_each(|option| request.set(option, None).unwrap());
        let answer = |limits: Limits| {
            request.answer(&text, &limits.with_timeout(std::time::Duration::from_secs(30))).map(|report| report.json())
        };
        assert_eq!(answer(Limits::new().with_first_primes(&UNLUCKY)), answer(Limits::new()), "{text}");
    }
}
