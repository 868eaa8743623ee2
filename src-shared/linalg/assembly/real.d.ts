/** The build compiles the kernels twice, with `real` as f32 and as f64. */
declare type real = number;
