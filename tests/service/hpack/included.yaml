cpp-options: -DINCLUDED
